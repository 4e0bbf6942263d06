-- An owner's invitation gives a role on one architecture. It creates an account only once an administrator confirms it.
alter table account_link
    add column architecture_id uuid references architecture on delete cascade,
    add column role            text check (role in ('OWNER', 'EDITOR', 'REVIEWER', 'VIEWER')),
    add column confirmed       boolean not null default true,
    add check ((architecture_id is null) = (role is null)),
    add check (architecture_id is null or (kind = 'INVITATION' and not admin));
