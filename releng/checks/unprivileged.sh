# Root may write anywhere, unless it gives up that right. A command that follows the words in
# $unprivileged meets a read-only folder as any user does.

unprivileged=()
[ "$UID" -ne 0 ] || unprivileged=(setpriv --bounding-set -dac_override --inh-caps -dac_override)
