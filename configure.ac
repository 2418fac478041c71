AC_INIT([nsap-tools], m4_normalize(m4_include([version.txt])))
AC_CONFIG_SRCDIR([lib/sources.am])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects serial-tests tar-ustar -Wall -Werror])
AM_SILENT_RULES([yes])

AC_LANG([C++])
AC_PROG_CXX
AC_PROG_RANLIB
AM_PROG_AR
CXX="$CXX -std=c++20"

PKG_CHECK_MODULES([CARES], [libcares >= 1.18])
PKG_CHECK_MODULES([YAML], [yaml-0.1])
AC_ARG_WITH([libedit], [AS_HELP_STRING([--without-libedit], [no editing or history at the prompt])])
AS_IF([test "$with_libedit" != no],
    [PKG_CHECK_MODULES([EDIT], [libedit], [AC_DEFINE([NSAP_LIBEDIT]) AC_SEARCH_LIBS([dlopen], [dl])],
        [AS_IF([test "$with_libedit" = yes], [AC_MSG_ERROR([libedit was not found])])])])
AC_CHECK_HEADERS([CLI/Version.hpp nlohmann/json_fwd.hpp], [],
    [AC_MSG_ERROR([CLI11 2.1 or later and nlohmann-json are needed])], [/* nothing else */])
AC_CHECK_PROG([PYTHON], [python3], [python3], [false])

dnl NSAP_TRY_LINK(FLAGS): adds the flags to the link of each tool if the linker takes them.
AC_DEFUN([NSAP_TRY_LINK], [
    AC_MSG_CHECKING([whether the linker takes $1])
    saved_LDFLAGS=$LDFLAGS
    LDFLAGS="$LDFLAGS $1"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <string>]], [[return std::stoi("0");]])],
        [AC_MSG_RESULT([yes]); TOOL_LDFLAGS="$TOOL_LDFLAGS $1"], [AC_MSG_RESULT([no])])
    LDFLAGS=$saved_LDFLAGS])

AC_ARG_ENABLE([static-runtime],
    [AS_HELP_STRING([--disable-static-runtime], [link libstdc++ dynamically, at a slower start])])
NSAP_TRY_LINK([-Wl,--as-needed -Wl,--gc-sections])
AS_IF([test "$enable_static_runtime" != no], [NSAP_TRY_LINK([-static-libstdc++ -static-libgcc])])

dnl NSAP_TRY_HARDENING(FLAGS, PROLOGUE): adds the flags if that code compiles with no warning.
AC_DEFUN([NSAP_TRY_HARDENING], [
    AC_MSG_CHECKING([whether the compiler takes $1])
    saved_CXXFLAGS=$CXXFLAGS
    CXXFLAGS="$CXXFLAGS -Werror $1"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[$2]])],
        [AC_MSG_RESULT([yes]); HARDENING_FLAGS="$HARDENING_FLAGS $1"], [AC_MSG_RESULT([no])])
    CXXFLAGS=$saved_CXXFLAGS])

AC_ARG_ENABLE([hardening],
    [AS_HELP_STRING([--disable-hardening], [no stack protector, checks of bounds or full RELRO])])
AS_IF([test "$enable_hardening" != no], [
    NSAP_TRY_HARDENING([-fstack-protector-strong])
    NSAP_TRY_HARDENING([-fstack-clash-protection])
    NSAP_TRY_HARDENING([-D_GLIBCXX_ASSERTIONS])
    dnl This fails without optimisation, and where another level is set already.
    NSAP_TRY_HARDENING([-D_FORTIFY_SOURCE=2], [
#ifndef __OPTIMIZE__
#error
#endif])
    NSAP_TRY_LINK([-Wl,-z,relro,-z,now])])
AC_SUBST([HARDENING_FLAGS])
AC_SUBST([TOOL_LDFLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
