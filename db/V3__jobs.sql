-- What users see of a job. When and where it runs is db-scheduler's business, in the tables below.
create table job (
    id              uuid primary key,
    ticket          bigint generated always as identity,
    kind            text        not null check (kind in ('verification', 'search')),
    architecture_id uuid        not null,
    revision        integer     not null,
    requested_by    text        not null,
    -- The contract of a search.
    subject         text        not null,
    -- Jobs of one kind with equal fingerprints do the same work.
    fingerprint     text        not null,
    input           text,
    state           text        not null check (state in ('queued', 'running', 'done', 'failed', 'cancelled')),
    -- Each run takes the next number, and only the latest run may write. A run that was given up as dead cannot.
    run             integer     not null default 0,
    failures        integer     not null default 0,
    phase           text,
    progress        integer     not null default 0,
    message         text,
    result          text,
    reusable        boolean     not null default false,
    reused          boolean     not null default false,
    created_at      timestamptz not null default now(),
    finished_at     timestamptz,
    foreign key (architecture_id, revision) references revision (architecture_id, number) on delete cascade
);
create index job_by_revision on job (architecture_id, revision);
create index job_by_fingerprint on job (fingerprint, ticket);
create index job_unfinished on job (kind, ticket) where state in ('queued', 'running');
create index job_old_searches on job (finished_at) where kind = 'search';

-- One table for each kind, since each has a scheduler and threads of its own.
create table verification_queue (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index on verification_queue (execution_time);
create table search_queue (like verification_queue including all);
