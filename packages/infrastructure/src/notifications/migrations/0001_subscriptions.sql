CREATE TABLE "notifications"."link_keys" (
	"id" text PRIMARY KEY NOT NULL,
	"key" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "notifications"."preferences" ADD COLUMN "not_in_inbox" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "notifications"."preferences" ADD COLUMN "marketing_by" text[] DEFAULT '{}' NOT NULL;