# What `cmake --install` installs, and the Debian package that CPack makes of it.

include(GNUInstallDirs)

configure_file(packaging/mote.1.in mote.1 @ONLY)
install(TARGETS mote)
install(FILES ${PROJECT_BINARY_DIR}/mote.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/completion.sh RENAME mote
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DATADIR}/mote)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The mote project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Lua-scriptable GPU particle sandbox")
set(CPACK_PACKAGE_DESCRIPTION
    "Runs Lua scripts that simulate and draw millions of particles with OpenGL 4.5,\nreloads them as they are edited, and tests or records them without a display.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are opened at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl1, libopengl0, libgl1-mesa-dri")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ffmpeg)
include(CPack)
