CREATE SCHEMA "shifts";
--> statement-breakpoint
CREATE TABLE "shifts"."events" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"time_zone" text NOT NULL,
	"starts_on" date NOT NULL,
	"ends_on" date NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shifts"."feeds" (
	"person_id" uuid PRIMARY KEY NOT NULL,
	"secret_hash" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "feeds_by_secret" UNIQUE("secret_hash")
);
--> statement-breakpoint
CREATE TABLE "shifts"."rotas" (
	"id" uuid PRIMARY KEY NOT NULL,
	"event_id" uuid NOT NULL,
	"team_id" uuid NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"admission" text NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shifts"."shifts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"rota_id" uuid NOT NULL,
	"title" text NOT NULL,
	"notes" text,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"ends_at" timestamp (3) with time zone NOT NULL,
	"minimum" integer NOT NULL,
	"maximum" integer NOT NULL,
	"cancelled_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "shifts_sound" CHECK (starts_at < ends_at and minimum between 0 and maximum)
);
--> statement-breakpoint
CREATE TABLE "shifts"."sign_ups" (
	"id" uuid PRIMARY KEY NOT NULL,
	"shift_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"state" text NOT NULL,
	"reason" text,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"ends_at" timestamp (3) with time zone NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"reminded_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "shifts"."rotas" ADD CONSTRAINT "rotas_event_id_events_id_fk" FOREIGN KEY ("event_id") REFERENCES "shifts"."events"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shifts"."shifts" ADD CONSTRAINT "shifts_rota_id_rotas_id_fk" FOREIGN KEY ("rota_id") REFERENCES "shifts"."rotas"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shifts"."sign_ups" ADD CONSTRAINT "sign_ups_shift_id_shifts_id_fk" FOREIGN KEY ("shift_id") REFERENCES "shifts"."shifts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "rotas_by_event" ON "shifts"."rotas" USING btree ("event_id");--> statement-breakpoint
CREATE INDEX "shifts_by_rota" ON "shifts"."shifts" USING btree ("rota_id");--> statement-breakpoint
CREATE UNIQUE INDEX "sign_ups_once" ON "shifts"."sign_ups" USING btree ("shift_id","person_id") WHERE "shifts"."sign_ups"."state" in ('confirmed', 'pending', 'waiting');--> statement-breakpoint
CREATE INDEX "sign_ups_by_shift" ON "shifts"."sign_ups" USING btree ("shift_id","state");--> statement-breakpoint
CREATE INDEX "sign_ups_by_person" ON "shifts"."sign_ups" USING btree ("person_id","ends_at");--> statement-breakpoint
CREATE INDEX "sign_ups_to_remind" ON "shifts"."sign_ups" USING btree ("starts_at") WHERE "shifts"."sign_ups"."state" = 'confirmed' and "shifts"."sign_ups"."reminded_at" is null;

ALTER TABLE shifts.sign_ups ADD CONSTRAINT sign_ups_no_overlap
  EXCLUDE USING gist (person_id WITH =, tstzrange(starts_at, ends_at) WITH &&) WHERE (state IN ('confirmed', 'pending'));
