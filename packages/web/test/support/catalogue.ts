/** Every column of every table that Guildhall's migrations made, from the database's own catalogue. */
export const columnsIn = (sql) => sql`
  select n.nspname as schema, c.relname as table, a.attname as column, format_type(a.atttypid, null) as type,
    n.nspname || '.' || c.relname || '.' || a.attname as name,
    exists (select from pg_constraint k where k.conrelid = c.oid and k.contype = 'f' and a.attnum = any(k.conkey)) as refers
  from pg_attribute a join pg_class c on c.oid = a.attrelid join pg_namespace n on n.oid = c.relnamespace
  where c.relkind in ('r', 'p') and a.attnum > 0 and not a.attisdropped
    and n.nspname !~ '^pg_' and n.nspname <> 'information_schema'
  order by name`;
