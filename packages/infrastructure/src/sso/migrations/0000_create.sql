CREATE SCHEMA "sso";
--> statement-breakpoint
CREATE TABLE "sso"."connections" (
	"person_id" uuid PRIMARY KEY NOT NULL,
	"issuer" text NOT NULL,
	"subject" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "connections_one_person" UNIQUE("subject","issuer")
);
--> statement-breakpoint
CREATE TABLE "sso"."providers" (
	"id" text PRIMARY KEY NOT NULL,
	"label" text NOT NULL,
	"issuer" text NOT NULL,
	"client_id" text NOT NULL,
	"sealed_secret" text NOT NULL,
	"trusted_domain" text,
	"version" integer DEFAULT 1 NOT NULL
);

CALL kernel.announce_changes('sso.providers', 'id');
