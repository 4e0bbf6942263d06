# shellcheck shell=bash
# Runs its arguments as the server, and ends it and all its descendants when standard input closes.
#
# The server ignores the end of its own input, and a killed JVM runs no shutdown hook. Poly/ML is in a session of its
# own, and while it is busy it does not notice that the server has gone. So no process group holds them all, and a
# guard in a group of its own, which a signal to ours does not reach, finds them by their parents. A line of input
# makes it note who they are, since orphans cannot be found that way, and is echoed when that is done.

# Prints "PID PARENT START" for each process. With its start, a number that is used again names another process.
processes() {
  if [ -r /proc/self/stat ]; then
    cat /proc/[0-9]*/stat | while read -r line; do
      # shellcheck disable=SC2086 # the fields after the program's name
      set -- ${line##*) }
      echo "${line%% *} $2 ${20}"
    done
  else
    ps -A -o pid= -o ppid= -o lstart=
  fi
}

# Brings "family" and "members" up to date: who was in the family and still runs, and all who descend from those.
survey() {
  local table known=$family before=none pid parent start
  table=$(processes)
  family='' members=' '
  while [ "$members" != "$before" ]; do
    before=$members
    while read -r pid parent start; do
      [[ $members != *" $pid "* ]] || continue
      if [[ $known == *"<$pid $start>"* || $known == "$pid" || $members == *" $parent "* ]]; then
        family+="<$pid $start>" members+="$pid "
      fi
    done < <(echo "$table")
  done
}

guard() {
  family=$server
  survey
  while read -r word; do
    survey
    echo "$word"
  done
  survey
  # TERM lets the server remove its temporary files.
  kill -TERM -- "-$server"
  for _ in 1 2 3 4 5 6 7 8 9 10; do
    kill -0 "$server" || break
    sleep 0.1
  done
  survey
  # shellcheck disable=SC2086 # several numbers
  kill -KILL -- $members "-$server"
}

# A signal is for the JVM, which decides when Isabelle ends. A trap that does nothing is not inherited, as '' is.
trap : HUP INT TERM
set -m
"$@" </dev/null &
server=$!
trap '' HUP INT TERM PIPE
guard <&0 2>/dev/null &
set +m
wait $server
