CREATE SCHEMA "budget";
--> statement-breakpoint
CREATE TABLE "budget"."categories" (
	"id" uuid PRIMARY KEY NOT NULL,
	"year_id" uuid NOT NULL,
	"group_id" uuid NOT NULL,
	"name" text NOT NULL,
	"team_id" uuid,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "budget"."changes" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "budget"."changes_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"year_id" uuid NOT NULL,
	"category_id" uuid,
	"subject_id" uuid NOT NULL,
	"action" text NOT NULL,
	"before" jsonb NOT NULL,
	"after" jsonb NOT NULL,
	"actor_id" uuid,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "budget"."groups" (
	"id" uuid PRIMARY KEY NOT NULL,
	"year_id" uuid NOT NULL,
	"name" text NOT NULL,
	"flow" text NOT NULL,
	"restricted" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "budget"."items" (
	"id" uuid PRIMARY KEY NOT NULL,
	"category_id" uuid NOT NULL,
	"name" text NOT NULL,
	"note" text,
	"planned" bigint NOT NULL,
	"actual" bigint NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "budget"."years" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"currency" text NOT NULL,
	"state" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "budget"."categories" ADD CONSTRAINT "categories_in_group" FOREIGN KEY ("group_id") REFERENCES "budget"."groups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "budget"."groups" ADD CONSTRAINT "groups_in_year" FOREIGN KEY ("year_id") REFERENCES "budget"."years"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "budget"."items" ADD CONSTRAINT "items_in_category" FOREIGN KEY ("category_id") REFERENCES "budget"."categories"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "categories_one_name" ON "budget"."categories" USING btree ("group_id",kernel.fold(name)) WHERE name not like '%[…]%';--> statement-breakpoint
CREATE INDEX "categories_by_year" ON "budget"."categories" USING btree ("year_id");--> statement-breakpoint
CREATE INDEX "changes_by_year" ON "budget"."changes" USING btree ("year_id","at","id");--> statement-breakpoint
CREATE INDEX "changes_by_actor" ON "budget"."changes" USING btree ("actor_id");--> statement-breakpoint
CREATE UNIQUE INDEX "groups_one_name" ON "budget"."groups" USING btree ("year_id",kernel.fold(name)) WHERE name not like '%[…]%';--> statement-breakpoint
CREATE INDEX "items_by_category" ON "budget"."items" USING btree ("category_id");--> statement-breakpoint
CREATE UNIQUE INDEX "years_one_name" ON "budget"."years" USING btree (kernel.fold(name)) WHERE name not like '%[…]%';--> statement-breakpoint
CREATE UNIQUE INDEX "years_one_active" ON "budget"."years" USING btree ("state") WHERE "budget"."years"."state" = 'active';

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON budget.changes
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
