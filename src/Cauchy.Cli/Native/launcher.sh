#!/bin/sh
# Starts the build of the tool that suits this machine. Native code cannot ask for wider vectors than it was compiled
# for, so there is one build for AVX-512 and one for AVX2. Anything else runs on the .NET runtime.
folder=$(readlink -f -- "$0")
folder=${folder%/*}

has_flags() {
  for flag; do
    case " $flags " in *" $flag "*) ;; *) return 1 ;; esac
  done
}

# The native builds need the C library that they were linked against, or a later one. Musl does not answer.
has_glibc() {
  version=$(getconf GNU_LIBC_VERSION 2>/dev/null) || return
  version=${version#glibc 2.}
  [ "${version%%.*}" -ge @GLIBC_MINOR@ ]
}

# The kernel lists only what it has enabled.
flags=$(grep -s -m 1 '^flags' /proc/cpuinfo)

if [ "${DOTNET_EnableAVX2-}" != 0 ] && has_flags avx2 fma bmi1 bmi2 abm movbe && has_glibc; then
  if [ "${DOTNET_EnableAVX512-}" != 0 ] && has_flags avx512f avx512bw avx512cd avx512dq avx512vl; then
    exec "$folder/cauchy-x86-64-v4" "$@"
  fi
  exec "$folder/cauchy-x86-64-v3" "$@"
fi

runtime=${DOTNET_ROOT-}/dotnet
[ -f "$runtime" ] || runtime=dotnet
exec "$runtime" "$folder/cauchy.dll" "$@"
