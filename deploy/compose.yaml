# Two servers, PostgreSQL and nginx. See docs/deployment.md.
name: unification-tutor

x-tutor: &tutor
  build: ..
  restart: unless-stopped
  stop_grace_period: 40s
  mem_limit: 768m
  depends_on:
    database:
      condition: service_healthy
  environment:
    JAVA_TOOL_OPTIONS: -Xmx256m
    SPRING_DATASOURCE_URL: jdbc:postgresql://database/tutor
    SPRING_DATASOURCE_USERNAME: tutor
    SPRING_DATASOURCE_PASSWORD: &password ${DATABASE_PASSWORD:?Put DATABASE_PASSWORD in deploy/.env}
    SERVER_FORWARD_HEADERS_STRATEGY: native
    MANAGEMENT_ENDPOINTS_WEB_EXPOSURE_INCLUDE: health,prometheus
    TUTOR_ADMIN_USER: ${TUTOR_ADMIN_USER:-}
    TUTOR_ADMIN_PASSWORD: ${TUTOR_ADMIN_PASSWORD:-}
    TUTOR_SOLVER_ACCESS: ${TUTOR_SOLVER_ACCESS:-anyone}

services:
  tutor1: *tutor
  tutor2: *tutor

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: tutor
      POSTGRES_PASSWORD: *password
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username tutor
      interval: 5s

  proxy:
    image: nginx:stable
    restart: unless-stopped
    depends_on: [tutor1, tutor2]
    ports: ["80:80", "443:443"]
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
      - ./tls:/etc/nginx/tls:ro

volumes:
  database:
