# Hearsay with ns-3, a JDK and a C++ compiler. docs/install.md shows how to build and use the image.
ARG BASE=debian:12
FROM $BASE

# A study is mounted at /study. The cache is in /tmp so that any user id can write to it.
ENV PATH=/opt/hearsay/target/hearsay/bin:$PATH XDG_CACHE_HOME=/tmp/cache
WORKDIR /study

# The packages are a layer of their own, which a change to Hearsay's sources leaves as it is.
COPY scripts/setup /opt/hearsay/scripts/setup
RUN /opt/hearsay/scripts/setup && apt-get clean && rm -rf /var/lib/apt/lists/*

COPY . /opt/hearsay
RUN /opt/hearsay/scripts/build && rm -rf /root/.m2 /tmp/cache

ENTRYPOINT ["hearsay"]
CMD ["--help"]
