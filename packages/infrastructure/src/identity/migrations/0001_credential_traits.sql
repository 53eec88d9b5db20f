ALTER TABLE "identity"."credentials" ADD COLUMN "read_only" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "identity"."credentials" ADD COLUMN "awaits_factor" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "identity"."credentials" ADD COLUMN "in_browser" boolean DEFAULT false NOT NULL;