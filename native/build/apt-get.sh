#!/bin/sh
# Stands in for apt-get in a recipe's build that is not root. It installs nothing, and fails if a package is missing.
action= missing=
for word do
  case $action/$word in
    */-* | */*::*) ;;
    /*) action=$word ;;
    install/*)
      word=${word%:amd64}
      dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides},\n' | grep '^installed ' |
        grep -qF -e " ${word%%=*}," -e " ${word%%=*} (" || missing="$missing $word"
      ;;
  esac
done
case $action in
  update | clean | autoclean | autoremove) ;;
  install) [ -z "$missing" ] || { echo "E: The build is not root, and this machine lacks$missing" >&2 && exit 100; } ;;
  *) echo "E: The build is not root, so it cannot run apt-get $action" >&2 && exit 100 ;;
esac
