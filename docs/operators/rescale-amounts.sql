-- Only for a copy that ran version 0.1.0 on a Node.js with other decimals: see "Upgrading" in operations.md.
-- Run it once, with the site stopped.
begin;

create function pg_temp.scaled(amount numeric, currency text) returns bigint language sql
return round(amount * case when currency in ('COP', 'HUF', 'IDR', 'PKR') then 0.01 when currency = 'RSD' then 100 else 1 end);

create function pg_temp.scaled(money jsonb) returns jsonb language sql
return money || jsonb_build_object('amount', pg_temp.scaled((money ->> 'amount')::numeric, money ->> 'currency'));

-- Those fields of a record that are money.
create function pg_temp.scaled_fields(record jsonb) returns jsonb language sql
return record || coalesce(
  (select jsonb_object_agg(key, pg_temp.scaled(value)) from jsonb_each(record) where value -> 'amount' is not null), '{}');

update catalog.products set price = pg_temp.scaled(price);
update orders.basket_items set former_price = pg_temp.scaled(former_price);
update orders.orders set total = pg_temp.scaled(total), lines = (
  select jsonb_agg(pg_temp.scaled_fields(line) order by place) from jsonb_array_elements(lines) with ordinality as each (line, place));

update budget.items set planned = pg_temp.scaled(planned, currency), actual = pg_temp.scaled(actual, currency)
from budget.categories join budget.years on years.id = categories.year_id where categories.id = items.category_id;

alter table budget.changes disable trigger append_only;
update budget.changes set before = pg_temp.scaled_fields(before), after = pg_temp.scaled_fields(after);
alter table budget.changes enable trigger append_only;

commit;
