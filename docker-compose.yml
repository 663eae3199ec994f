services:
  drover:
    build: .
    init: true
    environment:
      DATABASE_URL: postgres://drover:${POSTGRES_PASSWORD:-drover}@postgres:5432/drover
      # The port below is published on the host's loopback only.
      DROVER_ALLOW_UNAUTHENTICATED: 'true'
      DROVER_SERVER_NAMES: drover
      DROVER_REALM_FILE: ${DROVER_REALM_FILE:-}
      DROVER_ADMINS: ${DROVER_ADMINS:-}
    ports:
      - 127.0.0.1:11015:11015
    volumes:
      - drover:/var/lib/drover
    stop_grace_period: 20s
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: drover
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-drover}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=drover]
      interval: 2s
      retries: 30

volumes:
  drover:
  postgres:
