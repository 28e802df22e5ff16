# A server and any number of workers on one Docker host. docs/cluster.md has the set-up.
name: biflow

x-biflow: &biflow
  image: biflow:0.1.0
  restart: unless-stopped
  read_only: true
  # SQLite's native library is unpacked here and run.
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  server:
    <<: *biflow
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    command:
      - serve
      - --host=0.0.0.0
      - --port=50051
      - --data=/data
      - --workers=0
      - --tls-cert=/tls/tls.crt
      - --tls-key=/tls/tls.key
      - --cluster=server:2552
      - --cluster-tls=/tls
    environment:
      BIFLOW_TOKEN: ${BIFLOW_TOKEN:?put a token in deploy/.env}
    # Leave out 127.0.0.1 to serve other machines.
    ports: ["127.0.0.1:50051:50051"]
    volumes:
      - data:/data
      - ./certs/server:/tls:ro
    mem_limit: 4g
    stop_grace_period: 1m

  worker:
    <<: *biflow
    pull_policy: never
    command:
      - worker
      - --join=server:2552
      - --cluster-tls=/tls
    volumes:
      - ./certs/worker:/tls:ro
    depends_on: [server]
    # A worker runs one trial at a time for each of these cores.
    cpus: 2
    mem_limit: 4g

volumes:
  data:
