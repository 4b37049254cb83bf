create table account (
  login varchar(64) primary key,
  locked boolean not null
);
