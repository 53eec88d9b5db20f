CREATE SCHEMA "audit";
--> statement-breakpoint
CREATE TABLE "audit"."details" (
	"entry_id" bigint PRIMARY KEY NOT NULL,
	"reason" text,
	"changes" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "audit"."entries" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit"."entries_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"actor_id" uuid,
	"action" text NOT NULL,
	"subject_type" text NOT NULL,
	"subject_id" text NOT NULL,
	"facts" jsonb NOT NULL
);
--> statement-breakpoint
ALTER TABLE "audit"."details" ADD CONSTRAINT "details_entry_id_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "audit"."entries"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "details_with_reason" ON "audit"."details" USING btree ("entry_id") WHERE "audit"."details"."reason" is not null;--> statement-breakpoint
CREATE INDEX "entries_by_time" ON "audit"."entries" USING btree ("at","id");--> statement-breakpoint
CREATE INDEX "entries_by_subject" ON "audit"."entries" USING btree ("subject_id");--> statement-breakpoint
CREATE INDEX "entries_by_actor" ON "audit"."entries" USING btree ("actor_id","at","id");--> statement-breakpoint
CREATE INDEX "entries_by_type" ON "audit"."entries" USING btree ("subject_type","at","id");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit.entries
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
