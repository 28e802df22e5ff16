# Build from the root of a checkout: docker build -f deploy/Dockerfile -t biflow:0.1.0 .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml README.md CONTRIBUTING.md ./
COPY .mvn .mvn
COPY proto proto
COPY scripts scripts
COPY src src
RUN mvn --batch-mode --quiet -Dmaven.test.skip=true package \
    && mkdir -p /image/biflow \
    && tar -xzf target/biflow-*.tar.gz --strip-components=1 -C /image/biflow
RUN jlink --no-header-files --no-man-pages --strip-java-debug-attributes --compress=2 \
    --add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.httpserver,jdk.jfr,jdk.management,jdk.net,jdk.unsupported,jdk.zipfs \
    --output /image/java \
    && /image/java/bin/java -Xshare:dump

FROM debian:bookworm-slim
COPY --from=build /image /opt
ENV JAVA_HOME=/opt/java PATH=/opt/biflow/bin:$PATH
RUN useradd --uid 10001 --user-group --home-dir /data biflow && install -d -m 700 -o biflow -g biflow /data
USER 10001:10001
WORKDIR /data
EXPOSE 50051 2552
ENTRYPOINT ["biflow"]
CMD ["--help"]
