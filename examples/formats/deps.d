app: lib \
  util
lib: util
util: lib
docs:
