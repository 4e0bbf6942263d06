-- Derived from a revision's source when it is saved. They answer questions across revisions, for which checking
-- every text again would be too slow.
create table contract (
    revision_id bigint  not null references revision on delete cascade,
    position    integer not null,
    -- Component.name for a component's contract.
    name        text    not null,
    kind        text    not null check (kind in ('component', 'contract', 'lemma')),
    -- A component's contract is assumed, and has no verdict.
    verdict     text check (verdict in ('proved', 'failed', 'open', 'unknown')),
    duration    integer not null,
    primary key (revision_id, position),
    check ((kind = 'component') = (verdict is null))
);
create index contract_with_verdict on contract (revision_id, position) where verdict is not null;

create table proof_step (
    revision_id bigint  not null,
    contract    integer not null,
    position    integer not null,
    -- With the cases around it, as in fast/s1.
    label       text    not null,
    first_time  integer not null,
    last_time   integer not null,
    state       text    not null,
    rationale   text    not null,
    status      text    not null check (status in ('valid', 'faulty', 'unknown', 'unchecked')),
    primary key (revision_id, contract, position),
    foreign key (revision_id, contract) references contract on delete cascade
);
