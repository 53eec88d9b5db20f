CREATE SCHEMA "governance";
--> statement-breakpoint
CREATE TABLE "governance"."applications" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"tier" text NOT NULL,
	"motivation" text NOT NULL,
	"state" text NOT NULL,
	"meeting_on" date,
	"note" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "governance"."application_steps" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "governance"."application_steps_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"application_id" uuid NOT NULL,
	"state" text NOT NULL,
	"actor_id" uuid,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "governance"."terms" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"tier" text NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"last_day_on" date NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"state" text NOT NULL,
	"reminded" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "governance"."votes" (
	"application_id" uuid NOT NULL,
	"voter_id" uuid NOT NULL,
	"choice" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "votes_application_id_voter_id_pk" PRIMARY KEY("application_id","voter_id")
);
--> statement-breakpoint
ALTER TABLE "governance"."application_steps" ADD CONSTRAINT "application_steps_application_id_applications_id_fk" FOREIGN KEY ("application_id") REFERENCES "governance"."applications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "governance"."votes" ADD CONSTRAINT "votes_application_id_applications_id_fk" FOREIGN KEY ("application_id") REFERENCES "governance"."applications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "applications_one_pending" ON "governance"."applications" USING btree ("person_id") WHERE "governance"."applications"."state" = 'submitted';--> statement-breakpoint
CREATE INDEX "applications_by_person" ON "governance"."applications" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "application_steps_by_application" ON "governance"."application_steps" USING btree ("application_id");--> statement-breakpoint
CREATE UNIQUE INDEX "terms_one_running" ON "governance"."terms" USING btree ("person_id") WHERE "governance"."terms"."state" = 'running';--> statement-breakpoint
CREATE INDEX "terms_by_person" ON "governance"."terms" USING btree ("person_id");

CALL kernel.announce_changes('governance.terms', 'id');

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON governance.application_steps
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
