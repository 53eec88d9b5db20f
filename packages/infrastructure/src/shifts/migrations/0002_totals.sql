CREATE TABLE "shifts"."hours_totals" (
	"person_id" uuid NOT NULL,
	"year" integer NOT NULL,
	"minutes" integer NOT NULL,
	"missed" integer NOT NULL,
	"parts" integer NOT NULL,
	CONSTRAINT "hours_totals_year_person_id_pk" PRIMARY KEY("year","person_id")
);
--> statement-breakpoint
CREATE TABLE "shifts"."rota_totals" (
	"rota_id" uuid PRIMARY KEY NOT NULL,
	"count" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "shifts"."rota_totals" ADD CONSTRAINT "rota_totals_rota_id_rotas_id_fk" FOREIGN KEY ("rota_id") REFERENCES "shifts"."rotas"("id") ON DELETE cascade ON UPDATE no action;

CREATE FUNCTION shifts.keep_rota_totals() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND (OLD.rota_id, OLD.cancelled_at IS NULL) = (NEW.rota_id, NEW.cancelled_at IS NULL) THEN
    RETURN NULL;
  END IF;
  IF TG_OP <> 'INSERT' AND OLD.cancelled_at IS NULL THEN
    UPDATE shifts.rota_totals SET count = count - 1 WHERE rota_id = OLD.rota_id;
  END IF;
  IF TG_OP <> 'DELETE' AND NEW.cancelled_at IS NULL THEN
    INSERT INTO shifts.rota_totals AS totals (rota_id, count) VALUES (NEW.rota_id, 1)
    ON CONFLICT (rota_id) DO UPDATE SET count = totals.count + 1;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER keep_rota_totals AFTER INSERT OR DELETE OR UPDATE OF rota_id, cancelled_at ON shifts.shifts
FOR EACH ROW EXECUTE FUNCTION shifts.keep_rota_totals();

INSERT INTO shifts.rota_totals (rota_id, count)
SELECT rota_id, count(*) FROM shifts.shifts WHERE cancelled_at IS NULL GROUP BY 1;

-- A person's row goes with their last part, so that none outlasts a merge.
CREATE FUNCTION shifts.add_to_hours(person uuid, day date, step integer, lasting integer, absences integer) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  own integer := date_part('year', day);
BEGIN
  IF step > 0 THEN
    INSERT INTO shifts.hours_totals AS totals (year, person_id, minutes, missed, parts)
    VALUES (0, person, lasting, absences, 1), (own, person, lasting, absences, 1)
    ON CONFLICT (year, person_id) DO UPDATE SET minutes = totals.minutes + lasting, missed = totals.missed + absences, parts = totals.parts + 1;
  ELSE
    UPDATE shifts.hours_totals SET minutes = minutes - lasting, missed = missed - absences, parts = parts - 1 WHERE year IN (0, own) AND person_id = person;
    DELETE FROM shifts.hours_totals WHERE year IN (0, own) AND person_id = person AND parts = 0;
  END IF;
END $$;

CREATE FUNCTION shifts.minutes_held(state text, starts_at timestamptz, ends_at timestamptz) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN CASE WHEN state = 'confirmed' THEN (date_part('epoch', ends_at - starts_at) / 60)::integer ELSE 0 END;

CREATE FUNCTION shifts.keep_hours_of_sign_ups() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND (OLD.person_id, OLD.state, OLD.starts_at, OLD.ends_at) = (NEW.person_id, NEW.state, NEW.starts_at, NEW.ends_at) THEN
    RETURN NULL;
  END IF;
  IF TG_OP <> 'INSERT' AND OLD.state IN ('confirmed', 'noShow') THEN
    PERFORM shifts.add_to_hours(OLD.person_id, (OLD.starts_at AT TIME ZONE 'UTC')::date, -1,
      shifts.minutes_held(OLD.state, OLD.starts_at, OLD.ends_at), (OLD.state = 'noShow')::integer);
  END IF;
  IF TG_OP <> 'DELETE' AND NEW.state IN ('confirmed', 'noShow') THEN
    PERFORM shifts.add_to_hours(NEW.person_id, (NEW.starts_at AT TIME ZONE 'UTC')::date, 1,
      shifts.minutes_held(NEW.state, NEW.starts_at, NEW.ends_at), (NEW.state = 'noShow')::integer);
  END IF;
  RETURN NULL;
END $$;

CREATE FUNCTION shifts.keep_hours_of_entries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP <> 'INSERT' AND OLD.state = 'approved' THEN
    PERFORM shifts.add_to_hours(OLD.person_id, OLD.worked_on, -1, OLD.minutes, 0);
  END IF;
  IF TG_OP <> 'DELETE' AND NEW.state = 'approved' THEN
    PERFORM shifts.add_to_hours(NEW.person_id, NEW.worked_on, 1, NEW.minutes, 0);
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER keep_hours AFTER INSERT OR UPDATE OR DELETE ON shifts.sign_ups
FOR EACH ROW EXECUTE FUNCTION shifts.keep_hours_of_sign_ups();
CREATE TRIGGER keep_hours AFTER INSERT OR UPDATE OR DELETE ON shifts.hours_entries
FOR EACH ROW EXECUTE FUNCTION shifts.keep_hours_of_entries();

INSERT INTO shifts.hours_totals (year, person_id, minutes, missed, parts)
SELECT coalesce(date_part('year', day), 0), person_id, sum(minutes), sum(missed), count(*) FROM (
  SELECT person_id, (starts_at AT TIME ZONE 'UTC')::date AS day,
    shifts.minutes_held(state, starts_at, ends_at) AS minutes, (state = 'noShow')::integer AS missed
  FROM shifts.sign_ups WHERE state IN ('confirmed', 'noShow')
  UNION ALL
  SELECT person_id, worked_on, minutes, 0 FROM shifts.hours_entries WHERE state = 'approved'
) AS parts GROUP BY person_id, ROLLUP (date_part('year', day));
