# The library, static unless BUILD_SHARED_LIBS is on, and its package for find_package(firedrill).

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set_target_properties(firedrill_objects PROPERTIES POSITION_INDEPENDENT_CODE ON
                                                   C_VISIBILITY_PRESET hidden)

add_library(firedrill $<TARGET_OBJECTS:firedrill_objects>)
add_library(firedrill::firedrill ALIAS firedrill)
set_target_properties(firedrill PROPERTIES VERSION ${PROJECT_VERSION}
                                           SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_libraries(firedrill PRIVATE m)

# In a folder of its own, so that the engine's other headers stay out of a user's include path.
configure_file(src/drill.h include/drill.h COPYONLY)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/firedrill)
target_include_directories(firedrill INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>
                                               $<INSTALL_INTERFACE:${header_folder}>)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/firedrill)
write_basic_package_version_file(firedrillConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS firedrill EXPORT firedrill)
install(FILES src/drill.h DESTINATION ${header_folder})
install(EXPORT firedrill FILE firedrillConfig.cmake NAMESPACE firedrill::
        DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/firedrillConfigVersion.cmake DESTINATION ${package_folder})
install(FILES LICENSE ${PROJECT_BINARY_DIR}/cJSON-LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
