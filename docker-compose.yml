# Reads POSTGRES_PASSWORD and MILKPOOL_SECRET_KEY from the environment or from .env. See docs/operation.md.
x-milkpool: &milkpool
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  environment:
    DATABASE_URL: postgres://milkpool:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/milkpool
    REDIS_URL: redis://redis:6379
    MILKPOOL_SECRET_KEY: ${MILKPOOL_SECRET_KEY:?set it in .env}
    TZ: ${TZ:-UTC}
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  server:
    <<: *milkpool
    ports:
      - 127.0.0.1:3000:3000
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/ready').then((answer) => process.exit(answer.ok ? 0 : 1))"]
      interval: 10s
      start_period: 30s

  worker:
    <<: *milkpool
    command: [worker]
    deploy:
      replicas: 2

  postgres:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: milkpool
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=milkpool]
      interval: 5s

  # Redis only carries the numbers of jobs, so it keeps nothing on disk.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '', --appendonly, 'no']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  postgres:
