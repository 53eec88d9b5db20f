CREATE SCHEMA "kernel";
--> statement-breakpoint
CREATE TABLE "kernel"."idempotency_keys" (
	"key_hash" text PRIMARY KEY NOT NULL,
	"fingerprint" text NOT NULL,
	"sealed_result" text,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE INDEX "idempotency_keys_by_expiry" ON "kernel"."idempotency_keys" USING btree ("expires_at");

CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE EXTENSION IF NOT EXISTS btree_gist;

-- Drops case and accents. `fold` in the application kernel must give the same result.
CREATE FUNCTION kernel.fold(input text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN replace(
  translate(lower(regexp_replace(normalize(input, NFD), '[\u0300-\u036f]', '', 'g') COLLATE "und-x-icu"), 'ıøłđς', 'ioldσ'),
  'ß', 'ss'
);

CREATE FUNCTION kernel.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '%.% is append-only: % is refused', TG_TABLE_SCHEMA, TG_TABLE_NAME, TG_OP;
END $$;

-- An edit by hand need not know about versions, and still makes older copies stale.
CREATE FUNCTION kernel.raise_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.version := OLD.version + 1;
  RETURN NEW;
END $$;

-- Sends ["schema.table", [key...]], or a null key for the whole table. The trigger's arguments name the key's columns.
CREATE FUNCTION kernel.notify_change() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  source text := TG_TABLE_SCHEMA || '.' || TG_TABLE_NAME;
  side jsonb;
BEGIN
  IF TG_OP = 'TRUNCATE' THEN
    PERFORM pg_notify('guildhall_changes', jsonb_build_array(source, NULL)::text);
    RETURN NULL;
  END IF;
  -- Both sides, in case the key itself changed. PostgreSQL sends equal notifications once.
  FOREACH side IN ARRAY array_remove(ARRAY[to_jsonb(OLD), to_jsonb(NEW)], NULL) LOOP
    PERFORM pg_notify('guildhall_changes', jsonb_build_array(
      source, (SELECT jsonb_agg(side -> name ORDER BY place) FROM unnest(TG_ARGV) WITH ORDINALITY AS key (name, place))
    )::text);
  END LOOP;
  RETURN NULL;
END $$;

-- Call this for each table that has a store, with the columns of its key in order.
CREATE PROCEDURE kernel.announce_changes(target regclass, VARIADIC key_columns text[]) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format(
    'CREATE TRIGGER announce_row AFTER INSERT OR UPDATE OR DELETE ON %s FOR EACH ROW EXECUTE FUNCTION kernel.notify_change(%s)',
    target, (SELECT string_agg(quote_literal(name), ', ') FROM unnest(key_columns) AS name));
  EXECUTE format(
    'CREATE TRIGGER announce_truncate AFTER TRUNCATE ON %s FOR EACH STATEMENT EXECUTE FUNCTION kernel.notify_change()', target);
  EXECUTE format(
    'CREATE TRIGGER raise_version BEFORE UPDATE ON %s FOR EACH ROW WHEN (NEW.version <= OLD.version) EXECUTE FUNCTION kernel.raise_version()',
    target);
END $$;
