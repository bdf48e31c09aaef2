services:
  fv:
    build: .
    env_file: .env
    # Inside the container the listener is fixed. HOST and PORT in .env choose where it is published.
    environment:
      HOST: 0.0.0.0
      PORT: "3000"
    ports:
      - "${HOST:-127.0.0.1}:${PORT:-3000}:3000"
    init: true
    read_only: true
    restart: unless-stopped
    # Replies in flight get 25 seconds to finish.
    stop_grace_period: 30s
