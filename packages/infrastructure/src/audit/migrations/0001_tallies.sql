CREATE TABLE "audit"."tallies" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit"."tallies_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"count" bigint NOT NULL
);

-- Now and then, a writer gathers the rows that nobody holds into its own.
CREATE FUNCTION audit.keep_tallies() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  own bigint;
BEGIN
  INSERT INTO audit.tallies (count) SELECT count(*) FROM added RETURNING id INTO own;
  IF own % 500 = 0 THEN
    WITH gathered AS (
      DELETE FROM audit.tallies WHERE id IN (SELECT id FROM audit.tallies WHERE id <> own FOR UPDATE SKIP LOCKED)
      RETURNING count)
    UPDATE audit.tallies SET count = count + (SELECT coalesce(sum(count), 0) FROM gathered) WHERE id = own;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER tally_insert AFTER INSERT ON audit.entries REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION audit.keep_tallies();

INSERT INTO audit.tallies (count) SELECT count(*) FROM audit.entries HAVING count(*) > 0;
