# shellcheck shell=sh disable=SC2086,SC2154
# The part that both Unix launchers share. They set $home, which holds lib/, and $cache, a folder for class data.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java"); then
    echo "wallcheck: Java was not found; install Java 17 or later, or set JAVA_HOME to it" >&2
    exit 2
fi

# Java decodes file names by the locale, and in the C locale it can open none but ASCII ones.
# A message instead of a name says that the locale is not installed, or that there is no such command.
case $(locale charmap 2>&1) in
    '' | *' '* | ANSI_X3.4-1968 | US-ASCII | ASCII) export LC_ALL=C.UTF-8 ;;
esac

if [ "${1-}" = bimserver ]; then
    shift
    if [ ! -d "$home/bimserver" ]; then
        echo "wallcheck: the bimserver commands need the add-on archive wallcheck-bimserver-client, unpacked over $home" >&2
        exit 2
    fi
    set -f
    exec "$java" ${WALLCHECK_OPTS-} -cp "$home/bimserver/*:$home/bimserver/lib/*" org.wallcheck.bimserver.BimserverMain "$@"
fi

jar=$home/lib/wallcheck-app.jar
# The flags below only tune, and later Javas drop some: 25 has no OldSize.
flags='-XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings'
# A small nursery stays in the cache, and what outlives it is mostly kept to the end, so survivors need no room.
flags="$flags -XX:+UseParallelGC -XX:+AlwaysTenure -Xmn48m -XX:-UsePSAdaptiveSurvivorSizePolicy -XX:InitialSurvivorRatio=64 -XX:MinSurvivorRatio=64"
# The rest grows by half when full. It must stay adaptive: otherwise it grows by crumbs, with a full collection for each.
flags="$flags -XX:OldSize=500m -XX:MinHeapFreeRatio=33 -XX:-UseAdaptiveGenerationSizePolicyAtMinorCollection"
flags="$flags -XX:InitialRAMPercentage=0 -XX:MaxRAMPercentage=70 -Xss4m -Xshare:auto -Xlog:disable"
if [ "${1-}" = serve ]; then
    set -f
    exec "$java" $flags ${WALLCHECK_OPTS-} -jar "$jar" "$@"
fi
# A check ends before the optimising compiler would pay for itself.
flags="$flags -XX:TieredStopAtLevel=1"

# Class data, recorded once from checks of the samples, spares each start the loading of its classes.
# It belongs to one Java and one set of jars, and Java ignores it if it does not fit.
stamp=$(LC_ALL=C ls -lLic "$java" "$home"/lib/*.jar | cksum)
archive=$cache/${stamp% *}-${stamp#* }.jsa
if [ ! -e "$archive" ] && [ "${1-}" = check ] && mkdir -p "$cache" 2>/dev/null && trial=$(mktemp -d "$cache/trial.XXXXXX" 2>/dev/null); then
    # It is made from a list, since an archive that is written at exit cannot hold picocli's older bytecode.
    {
        "$java" $flags "-XX:DumpLoadedClassList=$trial/classes.txt" -cp "$jar" org.wallcheck.app.Rehearsal "$home" "$trial" &&
            "$java" $flags -Xshare:dump "-XX:SharedClassListFile=$trial/classes.txt" "-XX:SharedArchiveFile=$trial/classes.jsa" -cp "$jar"
    } </dev/null >/dev/null 2>&1
    # An empty file says that this Java makes no archive. One that was interrupted may try again.
    case $? in
        0) mv "$trial/classes.jsa" "$archive" 2>/dev/null || : >"$archive" ;;
        [1-9]) : >"$archive" ;;
    esac
    rm -rf "$trial"
fi
shared=-Dwallcheck.archive=none
[ ! -s "$archive" ] || shared=-XX:SharedArchiveFile=$archive
terminal=false
[ ! -t 2 ] || [ "${TERM-dumb}" = dumb ] || terminal=true

# Java stays a child, so that a JVM that dies with its own exit code is never taken for a verdict.
set -f
trap 'kill "$child" 2>/dev/null; wait "$child"; exit 130' INT
trap 'kill "$child" 2>/dev/null; wait "$child"; exit 143' TERM HUP
"$java" $flags "$shared" -XX:+DisplayVMOutputToStderr -Dwallcheck.terminal=$terminal -Dwallcheck.exitOffset=100 \
    ${WALLCHECK_OPTS-} -cp "$jar" org.wallcheck.app.Main "$@" &
child=$!
wait "$child"
code=$?
case $code in
    10[0-3]) exit $((code - 100)) ;;
    129 | 130 | 143) exit $code ;;
esac
echo "wallcheck: Java ended with code $code before Wallcheck had finished. It needs Java 17 or later, and enough memory." >&2
exit 2
