CREATE SCHEMA "teams";
--> statement-breakpoint
CREATE TABLE "teams"."memberships" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"role" text NOT NULL,
	"joined_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "memberships_once" UNIQUE("team_id","person_id")
);
--> statement-breakpoint
CREATE TABLE "teams"."join_requests" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"message" text,
	"state" text NOT NULL,
	"reason" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "teams"."request_steps" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "teams"."request_steps_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"request_id" uuid NOT NULL,
	"state" text NOT NULL,
	"actor_id" uuid,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "teams"."teams" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"parent_id" uuid,
	"joining" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "teams"."memberships" ADD CONSTRAINT "memberships_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "teams"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "teams"."join_requests" ADD CONSTRAINT "join_requests_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "teams"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "teams"."request_steps" ADD CONSTRAINT "request_steps_request_id_join_requests_id_fk" FOREIGN KEY ("request_id") REFERENCES "teams"."join_requests"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "teams"."teams" ADD CONSTRAINT "teams_parent_id_teams_id_fk" FOREIGN KEY ("parent_id") REFERENCES "teams"."teams"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "memberships_by_person" ON "teams"."memberships" USING btree ("person_id");--> statement-breakpoint
CREATE UNIQUE INDEX "join_requests_one_pending" ON "teams"."join_requests" USING btree ("team_id","person_id") WHERE "teams"."join_requests"."state" = 'pending';--> statement-breakpoint
CREATE INDEX "join_requests_by_person" ON "teams"."join_requests" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "join_requests_by_team" ON "teams"."join_requests" USING btree ("team_id");--> statement-breakpoint
CREATE INDEX "request_steps_by_request" ON "teams"."request_steps" USING btree ("request_id");--> statement-breakpoint
CREATE INDEX "teams_by_parent" ON "teams"."teams" USING btree ("parent_id");--> statement-breakpoint
CREATE UNIQUE INDEX "teams_one_name" ON "teams"."teams" USING btree (coalesce("parent_id"::text, ''),kernel.fold("name")) WHERE "teams"."teams"."deleted_at" is null and "teams"."teams"."name" not like '%[…]%';

CALL kernel.announce_changes('teams.teams', 'id');
CALL kernel.announce_changes('teams.memberships', 'id');

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON teams.request_steps
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
