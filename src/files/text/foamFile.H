// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes OpenFOAM's files, in a form that both lines read.
//
// OpenFOAM's own writers need a mesh that has been read, and write for their
// own line alone: openfoam.org leaves out the version that v1912 insists on.

#ifndef swm_foamFile_H
#define swm_foamFile_H

#include <array>
#include <filesystem>
#include <string>
#include <vector>

namespace swm
{

using vec3 = std::array<double, 3>;

constexpr const char* lengthUnits = "[0 1 0 0 0 0 0]";
constexpr const char* velocityUnits = "[0 1 -1 0 0 0 0]";

//- The shortest text that reads back as the same value
std::string foamText(double value);
std::string foamText(const vec3& value);

//- To a tenth of a millimetre, for messages
std::string roundedText(double length);

//- The value of internalField, or of a patch's entry
template<class Type>
std::string fieldText(const std::vector<Type>& values);

//- A line "key value;" of a dictionary, indented to a depth
std::string entryText(
    const std::string& key, const std::string& value, int depth = 0);

//- A sub-dictionary around its lines, which are indented one deeper
std::string blockText(
    const std::string& key, const std::string& lines, int depth = 0);

//- Makes the folders too. Throws std::runtime_error if it cannot.
void writeTextFile(
    const std::filesystem::path& path,
    const std::string& text,
    std::ios::openmode mode = std::ios::trunc);

//- What an OpenFOAM file starts with
std::string foamHeader(
    const std::string& object,
    const std::string& className,
    bool isBinary = false);

//- A file under that header. Binary lists are those of the OpenFOAM
//  that this is built for.
void writeFoamFile(
    const std::filesystem::path& path,
    const std::string& body,
    const std::string& className = "dictionary",
    bool isBinary = false);

//- A volScalarField or a volVectorField. patches holds the lines of its
//  boundaryField, but for those of constraint types.
template<class Type>
void writeFieldFile(
    const std::filesystem::path& path,
    const std::string& dimensions,
    const std::vector<Type>& values,
    const std::string& patches);

//- constant/g, in a case's folder
void writeGravity(const std::filesystem::path& folder, const vec3& g);

//- fvSchemes and fvSolution that serve any swmFoam case, in a system folder
void writeNumerics(const std::filesystem::path& system);

} // namespace swm

#endif
