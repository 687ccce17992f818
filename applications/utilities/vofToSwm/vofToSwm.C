// SPDX-License-Identifier: GPL-3.0-or-later
//
// Writes the swmFoam twin of a VOF case, ready to run.

#include "caseFiles/caseFolder.H"
#include "caseFiles/commandLine.H"
#include "areaCase/swmProperties.H"
#include "sideConditions.H"
#include "twinControls.H"
#include "waterColumns/vofLiquid.H"

#include <iostream>

using namespace Foam;
using swm::entryText;
using swm::foamText;
namespace fs = std::filesystem;

namespace
{

const swm::commandLine::syntax syntax{
    "Writes a swmFoam case on the bed of a VOF case, and changes nothing in "
    "that.",
    {"<vofCase>"},
    {{"-case", "<folder>", "the new case; by default the current folder"},
     {"-bed", "<patch>", "the bed's patch, or a list: '(floor weir)'"},
     {"-model", "<name>", "MHSWME by default"},
     {"-nMoments", "<N>", "2 by default, if the model has moments"},
     {"-time",
      "<time>",
      "the time to start from, or latest; by default the first"},
     {"-overwrite", "", "replace a swmFoam case that is in the folder"}}};


struct modelChoice
{
    explicit modelChoice(const swm::commandLine& line) :
        name(line.text("-model", "MHSWME"), false)
    {
        if (!contains(swmProperties::models(), name))
        {
            swm::fail(text(
                "-model is ",
                name,
                ". Use ",
                alternatives(swmProperties::models()),
                '.'));
        }

        const label most =
            swmProperties::hasMoments(name) ? swm::maxMoments : 0;
        const scalar n = line.number("-nMoments").value_or(min(most, label(2)));
        if (n < 0 || n > most || n != std::floor(n))
        {
            swm::fail(text(
                "-nMoments is ",
                n,
                ", but model ",
                name,
                " takes from 0 to ",
                most,
                '.'));
        }
        nMoments = label(n);
    }

    word name;
    label nMoments;
};


fs::path chooseFolder(const swm::commandLine& line)
{
    fs::path folder = line.text("-case", ".");
    const fs::path way = fs::weakly_canonical(fs::absolute(folder))
                             .lexically_relative(fs::weakly_canonical(
                                 fs::absolute(line.arguments()[0])));
    if (!way.empty() && *way.begin() != "..")
    {
        swm::fail(
            folder.string()
            + " lies in the VOF case. Name another folder with -case.");
    }
    swm::checkRoomForCase(folder, line.has("-overwrite"));
    return folder;
}


//- Reads all that the twin needs before it writes anything
class twin
{
public:
    twin(
        const storedCase& vof,
        const vofLiquid& liquid,
        const dictionary& options,
        const modelChoice& model) :
        mesh_(vof.mesh()),
        model_(model),
        nu_(liquid.nu()),
        rho_(liquid.rho()),
        g_(readGravity(mesh_.time())),
        controls_(vof, vof.timesWith(liquid.alphaName())),
        columns_(mesh_, entries(options)),
        bed_(mesh_, columns_, cellValues<scalar>(mesh_, liquid.alphaName()))
    {
        columns_.update();
        inferBedLaw();

        conditionTranslator translator(
            mesh_, columns_.frame(), bed_, liquid.alphaName(), model.nMoments);
        for (const bedMesh::side& side : bed_.sides())
        {
            conditions_.push_back(translator.translate(side));
            inferred_ << "    patch " << side.description.name << ": "
                      << conditions_.back().summary << '\n';
            lose(
                !conditions_.back().loss.empty(),
                "patch ",
                side.description.name,
                ": ",
                conditions_.back().loss);
        }

        for (const polyPatch& patch : compat::patches(mesh_))
        {
            lose(
                !isCarriedOver(patch.index()) && !patch.empty(),
                "patch ",
                patch.name(),
                ", which is neither bed nor side");
        }
        lose(true, "the air, surface tension and vertical velocity");
        lose(
            liquid.turbulence() != "laminar",
            "the ",
            liquid.turbulence(),
            " model: the twin is laminar");
        lose(
            controls_.writesUnevenly,
            "uneven write times: the twin's are even");
        lose(
            !controls_.droppedFunctions.empty(),
            "function object ",
            alternatives(controls_.droppedFunctions));
        for (const char* file :
             {"constant/fvOptions",
              "system/fvOptions",
              "constant/fvModels",
              "system/fvConstraints",
              "constant/dynamicMeshDict",
              "constant/MRFProperties"})
        {
            lose(fs::exists(vof.folder() / file), file);
        }
    }

    void write(const fs::path& folder) const
    {
        swm::clearCase(folder);
        swm::writeFoamFile(
            folder / "constant/swmProperties",
            entryText("model", model_.name)
                + entryText("nMoments", text(model_.nMoments)) + '\n'
                + entryText("nu", foamText(nu_))
                + entryText("rho", foamText(rho_)) + '\n'
                + swm::blockText("bed", entryText("type", bedLaw_, 1)));
        swm::writeGravity(folder, plain(g_));
        swm::writeFoamFile(folder / "system/controlDict", controls_.body());
        swm::writeNumerics(folder / "system");
        bed_.write(folder / "constant/polyMesh");
        writeFields(folder / compat::timeName(mesh_.time()).c_str());
    }

    void report() const
    {
        std::cout << text(
            "Inferred:\n    ",
            columns_.size(),
            " columns in ",
            columns_.frame().nDimensions(),
            "D, with up ",
            columns_.frame().up(),
            "\n    nu ",
            nu_,
            ", rho ",
            rho_,
            ", g ",
            g_,
            "\n    time ",
            mesh_.time().value(),
            " to ",
            controls_.endTime,
            ", written every ",
            controls_.writeInterval,
            '\n') << inferred_.str()
                  << "Not carried over:\n"
                  << lost_.str();
    }

private:
    template<class... Parts>
    void lose(const bool applies, const Parts&... what)
    {
        lost_ << (applies ? text("    ", what..., '\n') : "");
    }

    bool isCarriedOver(const label patchi) const
    {
        const labelList& beds = columns_.bedPatches();
        return std::count(beds.begin(), beds.end(), patchi) > 0
            || std::any_of(
                   bed_.sides().begin(),
                   bed_.sides().end(),
                   [patchi](const auto& side)
                   { return side.patchi == patchi; });
    }

    void inferBedLaw()
    {
        bedLaw_ = "slip";
        for (const label patchi : columns_.bedPatches())
        {
            const polyPatch& patch = compat::patches(mesh_)[patchi];
            const word type = compat::getOrDefault<word>(
                patchEntries<vector>(mesh_, "U", patch), "type", "none");
            const bool slips = contains(
                {"slip", "symmetry", "symmetryPlane", "zeroGradient"}, type);

            bedLaw_ = slips ? bedLaw_ : "noSlip";
            inferred_ << "    bed " << patch.name() << ": "
                      << (slips ? "slip" : "noSlip") << '\n';
            lose(
                !slips && !isNoSlip(mesh_, "U", patch),
                "bed ",
                patch.name(),
                ": its condition ",
                type);
        }
    }

    //- The lines of boundaryField for h (0), Um (1), moment1 (2), ...; or zb
    //  (-1)
    std::string patchLines(const label field) const
    {
        std::string lines;
        for (std::size_t i = 0; i < conditions_.size(); ++i)
        {
            if (!conditions_[i].lines.empty())
            {
                lines += swm::blockText(
                    bed_.sides()[i].description.name,
                    field < 0 ? entryText("type", "zeroGradient", 2)
                              : conditions_[i].lines[field],
                    1);
            }
        }
        return lines;
    }

    void writeFields(const fs::path& time) const
    {
        std::vector<double> h;
        std::vector<double> zb;
        std::vector<std::vector<swm::vec3>> moments(model_.nMoments + 1);
        for (label column = 0; column < columns_.size(); ++column)
        {
            h.push_back(columns_.depth(column));
            zb.push_back(columns_.bedLevel(column));
            const List<vector> values =
                columns_.moments(column, model_.nMoments);
            forAll(values, i)
            {
                moments[i].push_back(plain(values[i]));
            }
        }

        swm::writeFieldFile(time / "h", swm::lengthUnits, h, patchLines(0));
        swm::writeFieldFile(time / "zb", swm::lengthUnits, zb, patchLines(-1));
        for (label i = 0; i <= model_.nMoments; ++i)
        {
            swm::writeFieldFile(
                time / momentName(i).c_str(),
                swm::velocityUnits,
                moments[i],
                patchLines(i + 1));
        }
    }

    const fvMesh& mesh_;
    modelChoice model_;
    scalar nu_;
    scalar rho_;
    vector g_;
    twinControls controls_;
    vofColumns columns_;
    bedMesh bed_;
    word bedLaw_;
    std::vector<sideConditions> conditions_;
    std::ostringstream inferred_;
    std::ostringstream lost_;
};


void makeTwin(const swm::commandLine& line)
{
    const modelChoice model(line);
    const fs::path folder = chooseFolder(line);

    storedCase vof(line.arguments()[0]);
    vof.within(
        [&]
        {
            if (waterColumns::isShallow(vof.mesh()))
            {
                refuse(
                    "constant/swmProperties",
                    "this is a swmFoam case. Give a VOF case.");
            }
            const vofLiquid liquid(vof);
            vof.setTime(
                vof.timeWith(liquid.alphaName(), line.text("-time", "first")));

            const twin result(
                vof, liquid, liquid.columnEntries(line.text("-bed")), model);
            result.write(folder);
            result.report();
        });
    std::cout << "Wrote " << folder.string() << ". Run swmFoam there.\n";
}

} // namespace


int main(int argc, char* argv[])
{
    return swm::commandLine::run(argc, argv, syntax, makeTwin);
}
