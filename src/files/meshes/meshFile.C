// SPDX-License-Identifier: GPL-3.0-or-later

#include "files/meshes/meshFile.H"
#include "files/commandLines/commandLine.H"
#include "files/text/plainText.H"
#include "files/text/spelling.H"

bool swm::isMeshFile(const std::filesystem::path& file)
{
    const std::string ending = lowerCase(file.extension().string());
    return ending == ".msh" || ending == ".msh2" || ending == ".2dm";
}


swm::meshFile swm::readMeshFile(const std::filesystem::path& file)
{
    try
    {
        const std::string text = readPlainText(file);
        return lowerCase(file.extension().string()) == ".2dm" ? parse2dm(text)
                                                              : parseGmsh(text);
    }
    catch (const std::runtime_error& fault)
    {
        fail(file.string() + ": " + fault.what());
    }
}
