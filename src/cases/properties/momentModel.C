// SPDX-License-Identifier: GPL-3.0-or-later

#include "cases/properties/momentModel.H"

namespace Foam
{

defineTypeNameAndDebug(momentModel, 0);
defineRunTimeSelectionTable(momentModel, name);

namespace
{

using swm::shearModel;
using swm::wallClosure;

template<bool HasMoments, wallClosure Closure, shearModel Shear>
class StandardModel : public momentModel
{
public:
    bool hasMoments() const override { return HasMoments; }

    shearModel shear() const override { return Shear; }

    wallClosure closure() const override { return Closure; }
};

template<
    bool HasMoments,
    wallClosure Closure,
    shearModel Shear = shearModel::hyperbolic>
using Named = momentModel::addnameConstructorToTable<
    StandardModel<HasMoments, Closure, Shear>>;

const Named<false, wallClosure::endpoint> SWE("SWE");
const Named<false, wallClosure::effective> MSWE("MSWE");
const Named<true, wallClosure::endpoint> HSWME("HSWME");
const Named<true, wallClosure::effective> MHSWME("MHSWME");
const Named<true, wallClosure::endpoint, shearModel::full> SWME("SWME");
const Named<true, wallClosure::endpoint, shearModel::linearised> SWLME("SWLME");

} // namespace
} // namespace Foam


Foam::wordList Foam::momentModel::names()
{
    return nameConstructorTablePtr_->sortedToc();
}


Foam::autoPtr<Foam::momentModel> Foam::momentModel::New(const word& name)
{
    return (*nameConstructorTablePtr_)[name]();
}
