create table architecture (
    id         uuid primary key,
    name       text        not null,
    -- The number of the newest revision. A save locks this row, so numbers have no gaps and no save is lost.
    head       integer     not null,
    created_at timestamptz not null,
    updated_at timestamptz not null
);
create index architecture_by_update on architecture (updated_at desc, id);

create table revision (
    id              bigint generated always as identity primary key,
    architecture_id uuid        not null references architecture on delete cascade,
    number          integer     not null check (number > 0),
    source          text        not null,
    -- A name and no foreign key: an imported history has authors who have no account here.
    author          text        not null,
    message         text        not null default '',
    created_at      timestamptz not null,
    -- Derived from the source, so that a list reads no text.
    proved          integer     not null,
    failed          integer     not null,
    open            integer     not null,
    unknown         integer     not null,
    errors          integer     not null,
    warnings        integer     not null,
    unique (architecture_id, number)
);

create function refuse_rewriting_a_revision() returns trigger language plpgsql as $$
begin
    raise exception 'a revision cannot be changed';
end
$$;
create trigger revision_is_immutable
    before update of architecture_id, number, source, author, message, created_at on revision
    for each row execute function refuse_rewriting_a_revision();
