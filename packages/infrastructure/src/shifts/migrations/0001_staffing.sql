CREATE TABLE "shifts"."availabilities" (
	"event_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"days" date[] NOT NULL,
	CONSTRAINT "availabilities_event_id_person_id_pk" PRIMARY KEY("event_id","person_id")
);
--> statement-breakpoint
CREATE TABLE "shifts"."hours_entries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"team_id" uuid NOT NULL,
	"event_id" uuid,
	"worked_on" date NOT NULL,
	"minutes" integer NOT NULL,
	"reason" text NOT NULL,
	"state" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shifts"."offers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sign_up_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"recipient_id" uuid NOT NULL,
	"wanted_sign_up_id" uuid,
	"state" text NOT NULL,
	"awaited_shift_ids" uuid[] DEFAULT '{}' NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "shifts"."events" ADD COLUMN "build_starts_on" date;--> statement-breakpoint
ALTER TABLE "shifts"."events" ADD COLUMN "strike_ends_on" date;--> statement-breakpoint
ALTER TABLE "shifts"."events" ADD COLUMN "opens_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "shifts"."events" ADD COLUMN "opens_hours_before" integer;--> statement-breakpoint
ALTER TABLE "shifts"."events" ADD COLUMN "withdraw_hours_before" integer;--> statement-breakpoint
ALTER TABLE "shifts"."events" ADD COLUMN "no_show_limit" integer;--> statement-breakpoint
ALTER TABLE "shifts"."rotas" ADD COLUMN "tags" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "shifts"."rotas" ADD COLUMN "qualification_ids" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "shifts"."shifts" ADD COLUMN "qualification_ids" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "shifts"."shifts" ADD COLUMN "event_id" uuid;--> statement-breakpoint
ALTER TABLE "shifts"."shifts" ADD COLUMN "confirmed" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "shifts"."shifts" ADD COLUMN "pending" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "shifts"."shifts" ADD COLUMN "waiting" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "shifts"."shifts" ADD COLUMN "folded_title" text GENERATED ALWAYS AS (kernel.fold(title)) STORED;--> statement-breakpoint
ALTER TABLE "shifts"."sign_ups" ADD COLUMN "checked_in_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "shifts"."sign_ups" ADD COLUMN "waiver" text;--> statement-breakpoint
ALTER TABLE "shifts"."availabilities" ADD CONSTRAINT "availabilities_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "shifts"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shifts"."hours_entries" ADD CONSTRAINT "hours_entries_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "shifts"."events"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shifts"."offers" ADD CONSTRAINT "offers_sign_up_id_sign_ups_id_fk" FOREIGN KEY ("sign_up_id") REFERENCES "shifts"."sign_ups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shifts"."offers" ADD CONSTRAINT "offers_wanted_sign_up_id_sign_ups_id_fk" FOREIGN KEY ("wanted_sign_up_id") REFERENCES "shifts"."sign_ups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "availabilities_by_person" ON "shifts"."availabilities" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "hours_by_day" ON "shifts"."hours_entries" USING btree ("worked_on","id");--> statement-breakpoint
CREATE INDEX "hours_by_person" ON "shifts"."hours_entries" USING btree ("person_id");--> statement-breakpoint
CREATE UNIQUE INDEX "offers_once" ON "shifts"."offers" USING btree ("sign_up_id") WHERE "shifts"."offers"."state" in ('offered', 'accepted');--> statement-breakpoint
CREATE INDEX "offers_by_sign_up" ON "shifts"."offers" USING btree ("sign_up_id");--> statement-breakpoint
CREATE INDEX "offers_by_wanted" ON "shifts"."offers" USING btree ("wanted_sign_up_id");--> statement-breakpoint
CREATE INDEX "offers_by_person" ON "shifts"."offers" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "offers_by_recipient" ON "shifts"."offers" USING btree ("recipient_id");--> statement-breakpoint
CREATE INDEX "shifts_by_start" ON "shifts"."shifts" USING btree ("event_id","starts_at","id","rota_id") WHERE "shifts"."shifts"."cancelled_at" is null;

UPDATE shifts.shifts SET
  event_id = (SELECT event_id FROM shifts.rotas WHERE rotas.id = shifts.rota_id),
  (confirmed, pending, waiting) = (
    SELECT count(*) FILTER (WHERE state = 'confirmed'), count(*) FILTER (WHERE state = 'pending'), count(*) FILTER (WHERE state = 'waiting')
    FROM shifts.sign_ups WHERE shift_id = shifts.id);

CREATE FUNCTION shifts.keep_event() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.event_id := (SELECT event_id FROM shifts.rotas WHERE id = NEW.rota_id);
  RETURN NEW;
END $$;

CREATE TRIGGER keep_event BEFORE INSERT OR UPDATE OF rota_id ON shifts.shifts
FOR EACH ROW EXECUTE FUNCTION shifts.keep_event();

-- Whoever changes a sign-up holds its shift already, so this makes nobody wait.
CREATE FUNCTION shifts.count_in(wanted uuid, state text, step integer) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  UPDATE shifts.shifts SET
    confirmed = confirmed + step * (state = 'confirmed')::integer,
    pending = pending + step * (state = 'pending')::integer,
    waiting = waiting + step * (state = 'waiting')::integer
  WHERE id = wanted AND state IN ('confirmed', 'pending', 'waiting');
END $$;

CREATE FUNCTION shifts.keep_headcount() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND (OLD.shift_id, OLD.state) = (NEW.shift_id, NEW.state) THEN
    RETURN NULL;
  END IF;
  IF TG_OP <> 'INSERT' THEN
    PERFORM shifts.count_in(OLD.shift_id, OLD.state, -1);
  END IF;
  IF TG_OP <> 'DELETE' THEN
    PERFORM shifts.count_in(NEW.shift_id, NEW.state, 1);
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER keep_headcount AFTER INSERT OR UPDATE OR DELETE ON shifts.sign_ups
FOR EACH ROW EXECUTE FUNCTION shifts.keep_headcount();

CALL kernel.announce_changes('shifts.events', 'id');
CALL kernel.announce_changes('shifts.rotas', 'id');
