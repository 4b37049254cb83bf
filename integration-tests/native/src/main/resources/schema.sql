create table if not exists sale (item text primary key, sold date default date '2026-01-31');
