// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowFlow/boundaries/edgeCondition.H"
#include "shallowFlow/input/vectorProfile.H"

namespace Foam
{
namespace
{

//- The velocity and its moments are those of a given profile
class velocityProfile : public edgeCondition
{
public:
    explicit velocityProfile(const entries& in) : profile_(in)
    {
        in.allow({"type", "profile"});
    }

    void apply(patchStates& states, scalar) override
    {
        const label n = states.parameters().nMoments;
        for (label e = 0; e < states.size(); ++e)
        {
            const auto& moments = profile_.project(n, states.depth(e));
            for (label i = 0; i <= n; ++i)
            {
                states.setMoment(e, i, states.frame().toPlane(moments[i]));
            }
        }
    }

private:
    vectorProfile profile_;
};

} // namespace
} // namespace Foam


Foam::wordList Foam::edgeCondition::depthTypes()
{
    return {};
}


Foam::wordList Foam::edgeCondition::velocityTypes()
{
    return {"velocityProfile"};
}


std::unique_ptr<Foam::edgeCondition> Foam::edgeCondition::New(const entries& in)
{
    return std::make_unique<velocityProfile>(in);
}
