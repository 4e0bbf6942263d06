create table account (
    id            bigint generated always as identity primary key,
    username      text        not null unique,
    name          text        not null,
    password_hash text,
    oidc_issuer   text,
    oidc_subject  text,
    admin         boolean     not null,
    disabled      boolean     not null default false,
    created_at    timestamptz not null default now(),
    unique (oidc_issuer, oidc_subject)
);

-- One-time links. Here and below, only the SHA-256 of a secret is stored.
create table account_link (
    id          bigint generated always as identity primary key,
    secret_hash text        not null unique,
    kind        text        not null check (kind in ('FIRST_START', 'INVITATION', 'RESET')),
    username    text references account (username),
    admin       boolean     not null,
    note        text        not null,
    created_by  text references account (username),
    expires_at  timestamptz not null,
    check ((kind = 'RESET') = (username is not null))
);

create table api_token (
    id           bigint generated always as identity primary key,
    account_id   bigint      not null references account,
    name         text        not null,
    secret_hash  text        not null unique,
    created_at   timestamptz not null default now(),
    last_used_at timestamptz
);
create index on api_token (account_id);

create table login_failure (
    username_hash text        not null,
    address       text        not null,
    failed_at     timestamptz not null default now()
);

create table membership (
    architecture_id uuid   not null references architecture on delete cascade,
    account_id      bigint not null references account,
    role            text   not null check (role in ('OWNER', 'EDITOR', 'REVIEWER', 'VIEWER')),
    primary key (architecture_id, account_id)
);
create index on membership (account_id);

create table read_only_link (
    id              bigint generated always as identity primary key,
    architecture_id uuid        not null references architecture on delete cascade,
    label           text        not null,
    secret_hash     text        not null unique,
    created_by      text        not null references account (username),
    created_at      timestamptz not null default now()
);
create index on read_only_link (architecture_id);

-- Logins, under the names that Spring Session's queries use.
create table spring_session (
    primary_id            text primary key,
    session_id            text    not null unique,
    creation_time         bigint  not null,
    last_access_time      bigint  not null,
    max_inactive_interval integer not null,
    expiry_time           bigint  not null,
    principal_name        text
);
create index on spring_session (expiry_time);
create index on spring_session (principal_name);

create table spring_session_attributes (
    session_primary_id text  not null references spring_session on delete cascade,
    attribute_name     text  not null,
    attribute_bytes    bytea not null,
    primary key (session_primary_id, attribute_name)
);
