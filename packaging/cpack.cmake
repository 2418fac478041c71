set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
# The .invalid domain is reserved. Whoever publishes a package sets a real address.
set(CPACK_PACKAGE_CONTACT "NSAP tools contributors <nsap-tools@maintainers.invalid>"
    CACHE STRING "The maintainer of the package")
set(CPACK_PACKAGE_DESCRIPTION
    "Filters that normalise NSAP addresses and turn them into reverse names,
a zone generator and checker, and lookup tools for CLNP and IS-IS networks
(RFC 1706 and its forerunners) and for network names (RFC 1101).")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The symbols alone would allow older versions, whose behaviour was never tried.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libc-ares2 (>= 1.18) | libcares2 (>= 1.18)")
if(NSAP_LIBEDIT AND EDIT_FOUND)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libedit2)
endif()
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian-policy.cmake)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
