#!/bin/sh
# Starts the program as quickly as the JVM allows. The program prints this script with --aphelper-launcher.
# Its variables start with _ so as not to overwrite any that the program is to get.
_name=@NAME@
_jar=@JAR@
_records=@RECORDS@
train() { "$@" @TRAINING@; }

# The same as readlink -f, which macOS has only since 12.3.
resolve() {
  readlink -f "$1" 2>/dev/null && return
  while _link=$(readlink "$1"); do
    case $_link in /*) set -- "$_link" ;; *) set -- "$(dirname "$1")/$_link" ;; esac
  done
  echo "$(CDPATH= cd -P -- "$(dirname "$1")" && pwd)/${1##*/}"
}

case $0 in /*) _self=$0 ;; *) _self=$PWD/$0 ;; esac
case $_jar in /*) ;; *) [ ! -L "$_self" ] || _self=$(resolve "$_self"); _jar=${_self%/*}/$_jar ;; esac
_java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$_java" >/dev/null || { echo "$_name: java was not found" >&2; exit 127; }
[ -f "$_jar" ] || { echo "$_name: $_jar was not found" >&2; exit 127; }
_flags="-XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
# The XDG specification says to ignore a relative path in its variables.
case $XDG_CACHE_HOME in /*) _caches=$XDG_CACHE_HOME ;; *) _caches=$HOME/.cache ;; esac
_caches=$_caches/$_name-launcher
_home= _recording=
_client=io.github.aphelper.internal.entry.launcher.LauncherClient

may_be_up() {
  case $1 in --aphelper-attach) return 0 ;; --aphelper-resident) return 1 ;; esac
  case $XDG_STATE_HOME in /*) _state=$XDG_STATE_HOME ;; *) _state=$HOME/.local/state ;; esac
  case $XDG_RUNTIME_DIR in /*) _state=$XDG_RUNTIME_DIR ;; esac
  for _link in "$_state/aphelper/$_name".*.resident; do
    [ ! -S "$_link" ] || return 0
  done
  return 1
}

# A shim, as jenv, asdf and macOS have, may lead to another JDK each time, so it is asked.
find_java_home() {
  _home=$(resolve "$(command -v "$_java")")
  _home=${_home%/bin/java}
  [ -f "$_home/release" ] || _home=$("$_java" -XshowSettings:properties -version 2>&1 </dev/null | sed -n 's/^ *java\.home = //p')
}

# The client in Perl needs Linux, three open streams, UTF-8, and no variable that changes how Perl or a JVM starts.
suits_perl() {
  [ "$1" != --aphelper-attach ] && [ -s "$_caches/latest/client.pl" ] && [ -x /usr/bin/perl ] &&
    [ -e /proc/self/fd/1 ] && [ -e /proc/self/fd/2 ] || return 1
  case ${LC_ALL:-${LC_CTYPE:-$LANG}} in '' | C | POSIX | *.[Uu][Tt][Ff]8 | *.[Uu][Tt][Ff]-8) ;; *) return 1 ;; esac
  case $(export -p) in *PERL* | *JAVA_TOOL_OPTIONS* | *_JAVA_OPTIONS*) return 1 ;; esac
}

# Perl starts far sooner than a JVM.
become_client() {
  if [ -n "$_home" ]; then
    PERL_BADLANG=0 exec /usr/bin/perl "$_caches/latest/client.pl" $$ "$_name" "${_link%/*}" "$(resolve "$_jar")" "$_home" "$@"
  fi
  exec "$_java" $_flags -Xms8m -Xmx32m -XX:CompileThresholdScaling=20 -XX:SharedArchiveFile="$_caches/latest/client.jsa" -Xlog:disable \
    -Dio.github.aphelper.name="$_name" -Dio.github.aphelper.jar="$_jar" -Dio.github.aphelper.cache="$_caches/latest" \
    -Dio.github.aphelper.script=$$ -cp "$_caches/latest/client.jar" $_client "$@"
}

# A small client hands the line to a process that is up. If it has run nothing, it says so with USR1. It runs in the
# background so that this script can pass INT on, which it does as TERM, since a background process is deaf to INT.
if [ -f "$_caches/latest/client.jar" ] && may_be_up "$1" && { true 9<&0; } 2>/dev/null; then
  _cold= _interrupted=
  ! suits_perl "$1" || find_java_home
  trap _cold=1 USR1
  trap '_interrupted=1; kill $! 2>/dev/null' INT
  trap : QUIT
  { { exec <&9 9<&-; become_client "$@"; } & } 9<&0
  while wait $! 2>/dev/null; _code=$?; [ $_code -gt 128 ] && kill -0 $! 2>/dev/null; do :; done
  # Ctrl-C may have ended the wait just as the client ended, and then its exit code is still to be fetched.
  [ -z "$_interrupted" ] || [ $_code != 130 ] || { wait $! 2>/dev/null; _code=$?; [ $_code != 127 ] || _code=130; }
  [ -z "$_interrupted" ] || [ -z "$_cold" -a $_code != 143 ] || exit 130
  [ -n "$_cold" ] || exit $_code
  trap - USR1 INT QUIT
fi

# Each jar and JDK get their own cache, so a rebuild or an upgrade never meets a stale archive.
[ -n "$_home" ] || find_java_home
_key=$(cksum <"$_jar")
_jdk=$(cksum 2>/dev/null <"$_home/release")
_cache=$_caches/${_key% *}-${_jdk% *}

# Extracts the jar and records the classes that a run loads. Only the process that makes the directory does this.
# A jar without Boot's tools, such as one that is extracted already, would hand "extract" to the program, and is run as it is.
prepare() {
  grep -q INF/lib/spring-boot-jarmode-tools "$_jar" || return
  mkdir -p "$_caches" && mkdir "$_cache" || return
  trap 'rm -rf "$_cache"; exit 130' INT TERM HUP
  # This build stays, and the two that were used last.
  ls -t "$_caches" | grep '^[0-9][0-9]*-[0-9]*$' | sed 1,3d | while read -r _old; do rm -rf "${_caches:?}/$_old"; done
  if "$_java" -Djarmode=tools -jar "$_jar" extract --destination "$_cache" --application-filename app.jar; then
    cp "$_cache"/lib/aphelper-autoconfigure-*.jar "$_cache/client.jar"
    "$_java" $_flags -XX:DumpLoadedClassList="$_cache/client.classes" -cp "$_cache/client.jar" $_client &&
      "$_java" -Xshare:dump -Xms8m -Xmx32m -XX:SharedClassListFile="$_cache/client.classes" \
        -XX:SharedArchiveFile="$_cache/client.jsa" -cp "$_cache/client.jar"
    "$_java" -cp "$_cache/client.jar" ${_client%.*}.PerlClient "$_home" >"$_cache/unchecked.pl" &&
      /usr/bin/perl -c "$_cache/unchecked.pl" && mv "$_cache/unchecked.pl" "$_cache/client.pl"
    set -- $_flags
    if grep -q __ApplicationContextInitializer "$_cache/app.jar"; then
      touch "$_cache/spring-aot"
      set -- "$@" -Dspring.aot.enabled=true
    fi
    if [ -z "$_records" ] && "$_java" -XX:+PrintFlagsFinal -version | grep -q AOTCacheOutput; then
      # Cached adapters are machine code for this processor, and a home folder may move to another.
      train "$_java" "$@" -XX:-AOTAdapterCaching -XX:AOTCacheOutput="$_cache/app.aot" -jar "$_cache/app.jar"
    else
      train "$_java" "$@" -XX:DumpLoadedClassList="$_cache/classes" -jar "$_cache/app.jar"
      "$_java" -Xshare:dump -XX:SharedClassListFile="$_cache/classes" -XX:SharedArchiveFile="$_cache/app.jsa" -cp "$_cache/app.jar"
    fi
    sync "$_cache"/app.* "$_cache"/client.* "$_cache"/lib/*
    touch "$_cache/ready"
  else
    rm -rf "$_cache"
  fi
  trap - INT TERM HUP
}

# With sharing turned off for every JVM, a cache that was prepared now would stay without an archive.
_inherited="$JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS"
case $_inherited in *-Xshare:off*) _jdk= ;; esac
# A directory that has not become ready in ten minutes was left by a process that was killed.
[ -z "$_jdk" ] || [ -f "$_cache/ready" ] || { find "$_cache" -maxdepth 0 -mmin +10 -exec rm -rf {} +; prepare; } >/dev/null 2>&1 </dev/null
[ -f "$_cache/ready" ] && [ -f "$_cache/app.jar" ] || exec "$_java" $_flags $JAVA_OPTS -jar "$_jar" "$@"

[ "$_caches/latest" -ef "$_cache" ] || { touch "$_cache"; ln -sfn "${_cache##*/}" "$_caches/latest"; } 2>/dev/null

# Replaces the archive by one with the classes that an earlier run recorded, if that run was a command and has ended. The JVM does
# not list a lambda that came from the old archive, so those lines are taken from the old list.
archive_recorded_classes() {
  for _list in "$_cache"/recording.*[0-9]; do
    [ -f "$_list" ] && ! kill -0 "${_list##*.}" || continue
    if mv "$_list.keep" "$_cache/archiving.$$"; then
      { cat "$_list"; grep '^@' "$_cache/classes"; } >"$_cache/archiving.$$"
      "$_java" -Xshare:dump -XX:SharedClassListFile="$_cache/archiving.$$" -XX:SharedArchiveFile="$_cache/archive.$$" -cp "$_cache/app.jar" &&
        { sync "$_cache/archive.$$"; mv -f "$_cache/archive.$$" "$_cache/app.jsa"; }
      touch "$_cache/recorded"
      rm -f "$_cache"/recording.* "$_cache"/archiving.* "$_cache"/archive.*
      return
    fi
    rm -f "$_list"
  done
}

if [ -n "$_records" ] && [ ! -f "$_cache/recorded" ] && [ -w "$_cache" ] && [ ! -f "$_cache/app.aot" ]; then
  # A completion must not wait for this.
  [ "$1" = --aphelper-complete ] || archive_recorded_classes >/dev/null 2>&1 </dev/null
  case $1 in --aphelper-*) ;; *) [ -f "$_cache/recorded" ] || _recording=$_cache/recording.$$ ;; esac
fi

# The JVM itself also checks the archive, and runs without one that is stale or cut short. Its remarks would go to stdout.
_archive=-XX:SharedArchiveFile=$_cache/app.jsa
[ ! -f "$_cache/app.aot" ] || _archive=-XX:AOTCache=$_cache/app.aot
# The JVM refuses an AOT cache beside the user's own options for sharing classes.
case "$_archive $JAVA_OPTS $_inherited" in
  -XX:AOTCache*-Xshare:* | -XX:AOTCache*-XX:Shared* | -XX:AOTCache*-XX:DumpLoadedClassList* | -XX:AOTCache*-XX:ArchiveClassesAtExit*) _archive= ;;
esac
[ ! -f "$_cache/spring-aot" ] || _flags="$_flags -Dspring.aot.enabled=true"
exec "$_java" $_flags ${_archive:+"$_archive"} -Xlog:disable -Dio.github.aphelper.name="$_name" -Dio.github.aphelper.jar="$_jar" \
  ${_recording:+"-XX:DumpLoadedClassList=$_recording" "-Dio.github.aphelper.recording=$_recording"} \
  -Dio.github.aphelper.cache="$_cache" $JAVA_OPTS -jar "$_cache/app.jar" "$@"
