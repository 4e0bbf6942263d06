-- People are named, without a foreign key, where a row can be imported from another server.

-- A thread stays on the contract and step of the revision in which it began. Where that step is now is worked out.
create table thread (
    id              bigint generated always as identity primary key,
    architecture_id uuid    not null,
    revision        integer not null,
    contract        text    not null,
    step            text,
    resolved_by     text,
    foreign key (architecture_id, revision) references revision (architecture_id, number) on delete cascade
);
create index on thread (architecture_id, revision);

create table comment (
    id         bigint generated always as identity primary key,
    thread_id  bigint      not null references thread on delete cascade,
    author     text        not null,
    text       text        not null,
    created_at timestamptz not null default now()
);
create index on comment (thread_id, id);

-- A decision records only what was looked at. Whether it holds for another revision is worked out from the two texts.
create table decision (
    id              bigint generated always as identity primary key,
    architecture_id uuid        not null,
    revision        integer     not null,
    contract        text        not null,
    reviewer        text        not null,
    approved        boolean     not null,
    note            text        not null,
    created_at      timestamptz not null default now(),
    foreign key (architecture_id, revision) references revision (architecture_id, number) on delete cascade
);
create index on decision (architecture_id, revision);

-- The row goes when the reviewer decides, when the request is withdrawn, or when the reviewer's role goes.
create table review_request (
    id              bigint generated always as identity primary key,
    architecture_id uuid        not null,
    contract        text        not null,
    reviewer_id     bigint      not null,
    requested_by    text        not null references account (username),
    note            text        not null,
    created_at      timestamptz not null default now(),
    unique (architecture_id, reviewer_id, contract),
    foreign key (architecture_id, reviewer_id) references membership (architecture_id, account_id) on delete cascade
);
create index on review_request (reviewer_id);
