CREATE SCHEMA "feedback";
--> statement-breakpoint
CREATE TABLE "feedback"."replies" (
	"id" uuid PRIMARY KEY NOT NULL,
	"report_id" uuid NOT NULL,
	"author_id" uuid NOT NULL,
	"text" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "feedback"."reports" (
	"id" uuid PRIMARY KEY NOT NULL,
	"reporter_id" uuid NOT NULL,
	"title" text NOT NULL,
	"description" text,
	"path" text,
	"state" text NOT NULL,
	"assignee_id" uuid,
	"team_id" uuid,
	"created_at" timestamp (3) with time zone NOT NULL,
	"active_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "reports_person_or_team" CHECK (assignee_id is null or team_id is null)
);
--> statement-breakpoint
ALTER TABLE "feedback"."replies" ADD CONSTRAINT "replies_report_id_reports_id_fk" FOREIGN KEY ("report_id") REFERENCES "feedback"."reports"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "replies_by_report" ON "feedback"."replies" USING btree ("report_id");--> statement-breakpoint
CREATE INDEX "replies_by_author" ON "feedback"."replies" USING btree ("author_id");--> statement-breakpoint
CREATE INDEX "reports_by_activity" ON "feedback"."reports" USING btree ("active_at","id");--> statement-breakpoint
CREATE INDEX "reports_by_reporter" ON "feedback"."reports" USING btree ("reporter_id");--> statement-breakpoint
CREATE INDEX "reports_by_assignee" ON "feedback"."reports" USING btree ("assignee_id");--> statement-breakpoint
CREATE INDEX "reports_by_team" ON "feedback"."reports" USING btree ("team_id");