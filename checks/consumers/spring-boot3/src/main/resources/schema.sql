create table stock (item varchar primary key, units int not null);
create table orders (id bigint generated always as identity, item varchar, quantity int, email varchar);
create table notes (text varchar);
insert into stock values ('tea', 5);
