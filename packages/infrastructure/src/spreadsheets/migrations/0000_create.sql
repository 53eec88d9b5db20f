CREATE SCHEMA "spreadsheets";
--> statement-breakpoint
CREATE TABLE "spreadsheets"."imports" (
	"id" uuid PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"file_name" text NOT NULL,
	"creator_id" uuid,
	"state" text NOT NULL,
	"percent" integer NOT NULL,
	"created" integer NOT NULL,
	"updated" integer NOT NULL,
	"unchanged" integer NOT NULL,
	"failure" jsonb,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "spreadsheets"."uploads" (
	"import_id" uuid PRIMARY KEY NOT NULL,
	"content" text NOT NULL,
	"options" jsonb NOT NULL,
	"reach" jsonb
);
--> statement-breakpoint
ALTER TABLE "spreadsheets"."uploads" ADD CONSTRAINT "uploads_import_id_imports_id_fk" FOREIGN KEY ("import_id") REFERENCES "spreadsheets"."imports"("id") ON DELETE no action ON UPDATE no action;