# Needs DOMAIN, DATABASE_PASSWORD and SECRET_KEY, from the environment or a file .env beside this one.
name: guildhall

services:
  site:
    build: { context: .., dockerfile: deploy/Containerfile }
    restart: unless-stopped
    stop_grace_period: 60s
    environment:
      BASE_URL: https://${DOMAIN:?}
      DATABASE_URL: postgres://guildhall:${DATABASE_PASSWORD:?}@database/guildhall
      SECRET_KEY: ${SECRET_KEY:?}
      TRUST_PROXY: uniquelocal
      BACKUP_DIR: /data/backups
      BACKUP_RECIPIENTS: ${BACKUP_RECIPIENTS:-}
    volumes: [site:/data]
    depends_on:
      database: { condition: service_healthy }

  database:
    image: docker.io/library/postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: guildhall
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    volumes: [database:/var/lib/postgresql]
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username guildhall
      interval: 5s
      retries: 30

  proxy:
    image: docker.io/library/caddy:2
    restart: unless-stopped
    environment:
      DOMAIN: ${DOMAIN:?}
      UPSTREAM: site:3000
    ports: ["80:80", "443:443"]
    volumes: [./Caddyfile:/etc/caddy/Caddyfile:ro, proxy:/data]

volumes: { site: {}, database: {}, proxy: {} }
