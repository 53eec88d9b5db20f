DROP INDEX "tasks"."tasks_by_age";--> statement-breakpoint
CREATE INDEX "tasks_by_age" ON "tasks"."tasks" USING btree ("created_at","id","team_id","assignee_id","creator_id");