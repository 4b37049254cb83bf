alter table account add column created_by varchar(64);
