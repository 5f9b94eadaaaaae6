# Starts the workbench. The merit script reads this for 'merit ide', having set $home and $java.
first_thread=
if [ "$(uname)" = Darwin ]; then
  first_thread=-XstartOnFirstThread
elif [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  echo "merit: the workbench needs a display, and DISPLAY is not set. The other commands need none." >&2
  exit 2
fi

# Equinox takes -data, -debug, -clean and more for itself, so hide each argument behind a colon.
for argument; do set -- "$@" ":$argument"; shift; done

# A configuration area for each user and installation, which may then be read-only.
installation=$(ls -d "$home"/plugins/org.merit.ui_* | cksum)
exec "$java" $first_thread -Djava.awt.headless=true ${MERIT_JAVA_OPTS:-} "-Dmerit.home=$home" \
  "-Dosgi.configuration.area=${XDG_CACHE_HOME:-$HOME/.cache}/merit/configuration-${installation%% *}" \
  "-Dosgi.sharedConfiguration.area=$home/configuration" \
  -jar "$home"/plugins/org.eclipse.equinox.launcher_*.jar -data @noDefault "$@"
