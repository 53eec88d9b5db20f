CREATE SCHEMA "news";
--> statement-breakpoint
CREATE TABLE "news"."articles" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid,
	"author_id" uuid,
	"title" text NOT NULL,
	"body" text NOT NULL,
	"pinned" boolean NOT NULL,
	"publish_at" timestamp (3) with time zone NOT NULL,
	"expire_at" timestamp (3) with time zone,
	"by_mail" boolean NOT NULL,
	"mailed_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	"prominence" timestamp (3) with time zone GENERATED ALWAYS AS ((publish_at at time zone 'UTC' + case when pinned then interval '1000 years' else interval '0' end) at time zone 'UTC') STORED
);
--> statement-breakpoint
CREATE INDEX "articles_by_prominence" ON "news"."articles" USING btree ("prominence","id");--> statement-breakpoint
CREATE INDEX "articles_by_date" ON "news"."articles" USING btree ("publish_at","id");--> statement-breakpoint
CREATE INDEX "articles_by_team" ON "news"."articles" USING btree ("team_id");--> statement-breakpoint
CREATE INDEX "articles_by_author" ON "news"."articles" USING btree ("author_id");--> statement-breakpoint
CREATE INDEX "articles_unmailed" ON "news"."articles" USING btree ("publish_at") WHERE "news"."articles"."by_mail" and "news"."articles"."mailed_at" is null;