CREATE SCHEMA "tasks";
--> statement-breakpoint
CREATE TABLE "tasks"."tasks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"title" text NOT NULL,
	"description" text,
	"assignee_id" uuid,
	"team_id" uuid,
	"due_on" date,
	"state" text NOT NULL,
	"creator_id" uuid,
	"created_at" timestamp (3) with time zone NOT NULL,
	"completed_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	"folded_title" text GENERATED ALWAYS AS (kernel.fold(title)) STORED
);
--> statement-breakpoint
CREATE INDEX "tasks_by_age" ON "tasks"."tasks" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "tasks_open" ON "tasks"."tasks" USING btree ("created_at","id","team_id","assignee_id","creator_id") WHERE "tasks"."tasks"."state" = 'open';--> statement-breakpoint
CREATE INDEX "tasks_by_state" ON "tasks"."tasks" USING btree ("state");--> statement-breakpoint
CREATE INDEX "tasks_by_due_date" ON "tasks"."tasks" USING btree ("due_on","id");--> statement-breakpoint
CREATE INDEX "tasks_open_by_due_date" ON "tasks"."tasks" USING btree ("due_on","id") WHERE "tasks"."tasks"."state" = 'open';--> statement-breakpoint
CREATE INDEX "tasks_by_title_en" ON "tasks"."tasks" USING btree ("title" collate "en-x-icu");--> statement-breakpoint
CREATE INDEX "tasks_by_title_es" ON "tasks"."tasks" USING btree ("title" collate "es-x-icu");--> statement-breakpoint
CREATE INDEX "tasks_by_title_tr" ON "tasks"."tasks" USING btree ("title" collate "tr-x-icu");--> statement-breakpoint
CREATE INDEX "tasks_by_assignee" ON "tasks"."tasks" USING btree ("assignee_id","state");--> statement-breakpoint
CREATE INDEX "tasks_by_team" ON "tasks"."tasks" USING btree ("team_id","state");--> statement-breakpoint
CREATE INDEX "tasks_by_words" ON "tasks"."tasks" USING gin ("folded_title" gin_trgm_ops);